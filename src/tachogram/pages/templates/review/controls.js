// Buttons, keys and the pointer.
const byId = (id) => document.getElementById(id);
const GRAB_PX = 9;
let tool = "select", saved = JSON.stringify(edits), press = null;
const unsaved = () => JSON.stringify(edits) !== saved;
const rounded = (time) => Math.max(0, +time.toFixed(4));

function refresh(message = "") {
  view.span = Math.max(0.5, Math.min(view.span, 300, data.end_s - data.start_s));
  view.start = Math.max(data.start_s, Math.min(view.start, data.end_s - view.span));
  drawEcg();
  drawSeries("RR", rrMs);
  drawSeries("QT", qtMs);
  const beat = view.selected, i = beats.indexOf(beat);
  const ms = (value) => (value === null ? "missing" : `${value.toFixed(0)} ms`);
  const about = beat ? `Beat at ${beat.r.toFixed(3)} s: ${suspicion(i) || beat.label}, RR ${ms(rrMs(i))}, QT ${ms(qtMs(i))}.` : "";
  const count = `${beats.length} beats, ${edits.length} edit${edits.length === 1 ? "" : "s"}${unsaved() ? " (not saved)" : ""}.`;
  byId("status").textContent = [count, about, message].join(" ");
  byId("delete").disabled = byId("reject").disabled = !beat;
  byId("reject").textContent = beat && beat.label !== "normal" ? "Accept beat" : "Reject beat";
  byId("undo").disabled = !edits.length;
}

function edit(action, time, to) {
  const entry = { action, r_s: rounded(time), ...(to === undefined ? {} : { to_s: rounded(to) }) };
  edits.push(entry);
  view.selected = apply(entry);
  refresh();
}

function moveMark(beat, mark, time) {
  if (!beat) return refresh("There is no beat to give that mark to.");
  const other = nearestBeat(time);
  if (mark === "r" && other !== beat && Math.abs(other.r - time) <= data.same_beat_s) return refresh("Another beat is there.");
  const offset = time - beat.r;
  if (mark === "q" && !(offset < 0 && offset > -0.3)) return refresh("Q must lie just before its R.");
  if (mark === "t" && !(offset > 0 && offset < 1)) return refresh("The T end must lie within a second after its R.");
  return edit({ r: "move", q: "move_q", t: "move_t" }[mark], beat.r, time);
}

function addBeat(time) {
  // The click need only be near: the beat goes to the sample that stands out most.
  const first = sampleAt(time - 0.04), near = Array.from(samples.subarray(first, sampleAt(time + 0.04) + 1));
  const around = samples.slice(sampleAt(time - 0.4), sampleAt(time + 0.4) + 1).sort();
  const heights = near.map((value) => (value === MISSING ? -1 : Math.abs(value - around[around.length >> 1])));
  const peak = data.first_s + (first + heights.indexOf(Math.max(...heights))) / data.rate_hz;
  const other = nearestBeat(peak);
  return other && Math.abs(other.r - peak) <= data.same_beat_s ? refresh("A beat is there already.") : edit("add", peak);
}

function show(beat) {
  view.selected = beat;
  view.start = beat.r - view.span / 2;
  refresh();
}

function step(direction, wanted) {
  let i = view.selected ? beats.indexOf(view.selected) + direction : firstFrom(view.start) - (direction < 0);
  while (beats[i] && !wanted(i)) i += direction;
  return beats[i] ? show(beats[i]) : refresh(`Nothing more ${direction > 0 ? "after" : "before"} this.`);
}

function zoom(factor, about = view.start + view.span / 2) {
  view.start = about - (about - view.start) * factor;
  view.span *= factor;
  refresh();
}

function save() {
  const text = JSON.stringify({ ...data.header, edits }).replace(/\{"action"/g, "\n  $&") + "\n";
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([text], { type: "application/json" }));
  link.download = `${data.name}.corrections.json`;
  link.click();
  saved = JSON.stringify(edits);
  refresh(`Saved as ${link.download}.`);
}

const COMMANDS = {
  next: () => step(1, suspicion),
  previous: () => step(-1, suspicion),
  "zoom-in": () => zoom(0.5),
  "zoom-out": () => zoom(2),
  delete: () => view.selected && edit("delete", view.selected.r),
  reject: () => view.selected && edit(view.selected.label === "normal" ? "reject" : "accept", view.selected.r),
  undo: () => { edits.pop(); replay(); view.selected = undefined; refresh(); },
  save,
};
for (const [id, command] of Object.entries(COMMANDS)) byId(id).addEventListener("click", command);

const tools = document.querySelectorAll("[data-tool]");
tools.forEach((button) => button.addEventListener("click", () => {
  tool = button.dataset.tool;
  tools.forEach((other) => other.setAttribute("aria-pressed", other === button));
}));

document.addEventListener("keydown", (event) => {
  const plain = {
    n: COMMANDS.next, p: COMMANDS.previous, r: COMMANDS.reject, Delete: COMMANDS.delete, Backspace: COMMANDS.delete,
    "+": COMMANDS["zoom-in"], "-": COMMANDS["zoom-out"],
    ArrowRight: () => step(1, () => true), ArrowLeft: () => step(-1, () => true),
  };
  const command = (event.ctrlKey || event.metaKey ? { z: COMMANDS.undo, s: save } : plain)[event.key];
  if (command) { event.preventDefault(); command(); }
});

function markNear(x) {
  let best = null, reach = GRAB_PX;
  for (const beat of beats.slice(firstFrom(timeAt(x) - 1.5), firstFrom(timeAt(x) + 1.5))) {
    for (const mark of ["r", "q", "t"]) {
      const distance = beat[mark] === null ? Infinity : Math.abs(xOf(beat[mark]) - x);
      if (distance < reach) [best, reach] = [{ beat, mark, time: beat[mark] }, distance];
    }
  }
  return best;
}

ecg.addEventListener("pointerdown", (event) => {
  ecg.setPointerCapture(event.pointerId);
  press = { x: event.offsetX, start: view.start, moved: false };
  view.dragged = tool === "select" && view.span <= 40 ? markNear(event.offsetX) : null;
});
ecg.addEventListener("pointermove", (event) => {
  if (!press || !(press.moved ||= Math.abs(event.offsetX - press.x) > 3)) return;
  if (view.dragged) view.dragged.time = timeAt(event.offsetX);
  else view.start = press.start - ((event.offsetX - press.x) / ecg.clientWidth) * view.span;
  drawEcg();
});
ecg.addEventListener("pointerup", (event) => {
  if (!press) return;
  const [held, moved, time] = [view.dragged, press.moved, timeAt(event.offsetX)];
  press = view.dragged = null;
  if (moved && held) moveMark(held.beat, held.mark, time);
  else if (moved) refresh();
  else if (tool === "add") addBeat(time);
  else if (tool === "move_q") moveMark(beats[firstFrom(time)], "q", time);
  else if (tool === "move_t") moveMark(beats[firstFrom(time) - 1], "t", time);
  else { view.selected = held ? held.beat : nearestBeat(time); refresh(); }
});
ecg.addEventListener("pointercancel", () => { press = view.dragged = null; refresh(); });
ecg.addEventListener("wheel", (event) => {
  event.preventDefault();
  zoom(event.deltaY > 0 ? 1.25 : 0.8, timeAt(event.offsetX));
}, { passive: false });
for (const canvas of [byId("rr"), byId("qt")]) {
  canvas.addEventListener("click", (event) => {
    view.start = data.start_s + (event.offsetX / canvas.clientWidth) * (data.end_s - data.start_s) - view.span / 2;
    view.selected = undefined;
    refresh();
  });
}
window.addEventListener("resize", () => refresh());
window.addEventListener("beforeunload", (event) => { if (unsaved()) event.preventDefault(); });
replay();
refresh();
