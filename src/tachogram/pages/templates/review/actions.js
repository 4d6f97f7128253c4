// What the reviewer can do.
const rounded = (time) => Math.max(0, +time.toFixed(4));
// Other rows of a sheet may be other windows of this file, whose edits are not this page's to undo.
const isShown = (edit) => edit.r_s <= data.end_s && (edit.to_s ?? edit.r_s) >= data.start_s;
const counted = (count, what) => `${count} ${what}${count === 1 ? "" : "s"}`;
const selectedIndex = () => beats.indexOf(view.selected);
// In an ECG a beat is judged. A suspect run of intervals, or any interval elsewhere, is a stretch.
function chosenStretch() {
  const suspect = queue.current, i = selectedIndex();
  if (suspect && suspect.to_s > suspect.from_s) return [suspect.from_s, suspect.to_s];
  return data.has_classes || i < 1 || rrMs(i) === null ? null : [beats[i - 1].r, beats[i].r];
}
const isChosenOut = () => (chosenStretch() ? reasonOf(Math.max(selectedIndex(), 0)) > 0 : view.selected?.label !== "normal");

function describeChosen() {
  const beat = view.selected, suspect = queue.current, i = selectedIndex();
  if (!beat) return "";
  const ms = (value) => (value === null ? "missing" : `${value.toFixed(0)} ms`);
  const state = reasonOf(i) ? `left out: ${data.reasons[reasonOf(i)]}` : "used";
  const kind = suspect && !suspect.settled ? `${suspect.kind}, ` : data.has_classes ? `${beat.label.replace("_", " ")}, ` : "";
  const [from, to] = chosenStretch() ?? [], count = to ? beatsOf(from, to).length : 1;
  const effect = suspect && !suspect.settled && suspect.effect_ms && suspect.is_out === isChosenOut()
    ? ` ${suspect.is_out ? "Accepting" : "Rejecting"} ${count > 1 ? "all of them" : "it"} moves RMSSD by ${suspect.effect_ms > 0 ? "+" : "−"}${Math.abs(suspect.effect_ms).toPrecision(2) * 1} ms.` : "";
  if (count > 1) return `${count} intervals from ${(from + data.origin_s).toFixed(1)} to ${(to + data.origin_s).toFixed(1)} s: ${state.endsWith(suspect?.kind) ? "" : kind}${state}.${effect}`;
  return `Beat at ${(beat.r + data.origin_s).toFixed(3)} s: ${kind}RR ${ms(rrMs(i))} (${state})${data.has_classes ? `, QT ${ms(qtMs(i))}` : ""}.${effect}`;
}

function refresh(message = "") {
  drawAll();
  showCounts();
  showSaving();
  const state = unsaved() ? (saving.busy ? " (saving)" : " (not saved)") : isServed && edits.length ? ", saved" : "";
  const count = `${beats.length} beats, ${counted(edits.filter(isShown).length, "edit")}${state}.`;
  byId("status").textContent = [count, describeChosen(), message].join(" ");
  const isJudged = Boolean(view.selected && (data.has_classes || chosenStretch()));
  for (const id of ["delete", "split"]) byId(id).disabled = !view.selected;
  for (const id of ["reject", "confirm"]) byId(id).disabled = !isJudged;
  const what = !chosenStretch() && data.has_classes ? "beat" : chosenStretch() && beatsOf(...chosenStretch()).length > 1 ? "these" : "interval";
  byId("reject").textContent = queue.current && isRhythm(queue.current) && isChosenOut() ? "This is sinus rhythm" : `${isJudged && isChosenOut() ? "Accept" : "Reject"} ${what}`;
  byId("undo").disabled = !edits.some(isShown);
  showShapes();
}

function changed(message) {
  forgetFound();
  settle();
  if (isServed) send();
  refresh(message);
}

// One step for Undo, of any number of edits.
function commit(list, message) {
  let touched;
  for (const [number, [action, time, to, label]] of list.entries()) {
    edits.push({ action, r_s: rounded(time), ...(to === undefined ? {} : { to_s: rounded(to) }), ...(number ? { joined: true } : {}), ...(label ? { label } : {}) });
    touched = apply(edits.at(-1));
  }
  if (list.length === 1 && touched) view.selected = touched;
  if (selectedIndex() < 0) [view.selected, queue.current] = [undefined, null];
  changed(message);
}

function undo() {
  const last = edits.findLastIndex(isShown);
  if (last < 0) return;
  const first = Math.max(edits.findLastIndex((edit, i) => i <= last && !edit.joined), 0);
  const undone = edits.splice(first, last + 1 - first), { action, r_s } = undone[0];
  replay();
  view.selected &&= nearestBeat(view.selected.r);
  changed(`Undone: ${isWindow(undone[0]) ? `the change to ${undone[0].label}` : action.replace("_", " ")} ${undone.length > 1 && !isWindow(undone[0]) ? counted(undone.length, "beat") : `at ${(r_s + data.origin_s).toFixed(1)} s`}.`);
}

function judge(isOut) {
  const stretch = chosenStretch(), verdict = isOut ? "reject" : "accept";
  if (stretch) commit([[!isOut && queue.current && isRhythm(queue.current) ? "sinus_stretch" : `${verdict}_stretch`, ...stretch]]);
  else if (view.selected && data.has_classes) commit([[verdict, view.selected.r]]);
}

function split() {
  const i = selectedIndex();
  if (rrMs(i) === null) return refresh("There is no interval before this beat.");
  const parts = Math.min(Math.max(2, Math.round(rrMs(i) / usualRrMs(i))), 10), step = rrMs(i) / 1000 / parts;
  if (step <= 2 * data.same_beat_s) return refresh("That interval is too short to split.");
  queue.current = null;
  return commit(Array.from({ length: parts - 1 }, (_, k) => ["add", beats[i - 1].r + (k + 1) * step]));
}

function moveMark(beat, mark, time) {
  if (!beat) return refresh("There is no beat near that mark.");
  const other = nearestBeat(time), offset = time - beat.r;
  if (mark === "r" && other !== beat && Math.abs(other.r - time) <= data.same_beat_s) return refresh("Another beat is there.");
  if (mark === "q" && !(offset < 0 && offset > -0.3)) return refresh("The QRS onset must lie just before the R peak.");
  if (mark === "t" && !(offset > 0 && offset < 1)) return refresh("The T end must lie within a second after its R.");
  return commit([[{ r: "move", q: "move_q", t: "move_t" }[mark], beat.r, time]]);
}

function addBeat(time) {
  // The click need only be near: the beat goes to the sample that stands out most.
  const first = sampleAt(time - 0.04), near = Array.from(samples.subarray(first, sampleAt(time + 0.04) + 1));
  const around = samples.slice(sampleAt(time - 0.4), sampleAt(time + 0.4) + 1).sort();
  const heights = near.map((value) => (value === MISSING ? -1 : Math.abs(value - around[around.length >> 1])));
  const peak = data.first_s + (first + heights.indexOf(Math.max(...heights))) / data.rate_hz;
  const other = nearestBeat(peak);
  return other && Math.abs(other.r - peak) <= data.same_beat_s ? refresh("A beat is there already.") : commit([["add", peak]]);
}

function select(beat, suspect = null) {
  [view.selected, queue.current] = [beat, suspect];
  if (!suspect) queue.time = beat.r;
}

function show(beat, suspect) {
  select(beat, suspect);
  view.start = beat.r - view.span / 2;
  if (beat.r < range.start || beat.r > range.start + range.span) range.start = beat.r - range.span / 2;
  refresh();
}

function stepToSuspect(direction) {
  const suspect = nextSuspect(direction);
  if (!suspect) return refresh(`No suspect is left ${direction > 0 ? "after" : "before"} this one.`);
  return show(suspect.to_s > suspect.from_s ? beatsOf(suspect.from_s, suspect.to_s)[0] ?? nearestBeat(suspect.to_s) : nearestBeat(suspect.to_s), suspect);
}

function stepToBeat(direction) {
  const beat = beats[view.selected ? selectedIndex() + direction : firstFrom(Math.max(queue.time, view.start)) - (direction < 0)];
  if (beat) show(beat);
}

function zoom(shown, factor, about = shown.start + shown.span / 2) {
  const before = shown.span;
  shown.span = Math.min(Math.max(before * factor, shown.least), shown.most, whole);
  shown.start = about - ((about - shown.start) * shown.span) / before;
  refresh();
}

function membersOf(shape, present = new Set(beats)) {
  return shape.members.map((i) => detected[i]).filter((beat) => present.has(beat));
}

function judgeShape(shape, action) {
  const open = new Set(suspects.filter((one) => !one.settled && one.from_s === one.to_s).map((one) => nearestBeat(one.to_s)));
  const label = action === "accept" ? "normal" : "rejected";
  const due = membersOf(shape).filter((beat) => beat.label !== label || open.has(beat));
  if (due.length) commit(due.map((beat) => [action, beat.r]), `${due.length} beats ${action}ed.`);
}

function showShapes() {
  const present = new Set(data.shapes.length ? beats : []);
  for (const shape of data.shapes) {
    const members = membersOf(shape, present);
    shape.count.textContent = `${members.length} beats, ${members.filter((beat) => beat.label === "normal").length} normal`;
  }
}
