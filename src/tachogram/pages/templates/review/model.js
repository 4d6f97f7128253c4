// The beats, and the list of edits that turns the detected ones into them.
const data = JSON.parse(document.getElementById("data").textContent);
const MOVES = { move: "r", move_q: "q", move_t: "t" };
const edits = data.edits;
let beats = [];

// The index of the first beat at or after a time.
function firstFrom(time) {
  let low = 0, high = beats.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (beats[middle].r < time) low = middle + 1; else high = middle;
  }
  return low;
}

function nearestBeat(time) {
  const i = firstFrom(time), [before, after] = [beats[i - 1], beats[i]];
  return !after || (before && time - before.r < after.r - time) ? before : after;
}

// The same steps as apply_edits in signals/edits.py.
function apply(edit) {
  let beat = nearestBeat(edit.r_s);
  if (!beat || Math.abs(beat.r - edit.r_s) > data.same_beat_s) {
    if (edit.action === "delete") return undefined;
    beat = { r: edit.r_s, q: null, t: null, label: "normal" };
    beats.splice(firstFrom(edit.r_s), 0, beat);
  }
  if (edit.action === "delete") return void beats.splice(beats.indexOf(beat), 1);
  if (edit.action === "reject") beat.label = "rejected";
  if (edit.action === "accept") beat.label = "normal";
  if (edit.action in MOVES) beat[MOVES[edit.action]] = edit.to_s;
  if (edit.action === "move") beats.sort((a, b) => a.r - b.r);
  return beat;
}

function replay() {
  const { r_s, qrs_onset_s, t_end_s } = data.beats;
  beats = r_s.map((r, i) => ({ r, q: qrs_onset_s[i], t: t_end_s[i], label: data.labels[i] }));
  edits.forEach(apply);
}

const rrMs = (i) => (i > 0 && i < beats.length ? 1000 * (beats[i].r - beats[i - 1].r) : null);
const qtMs = (i) => (beats[i] && beats[i].q !== null && beats[i].t !== null ? 1000 * (beats[i].t - beats[i].q) : null);

function medianAround(value, i) {
  const values = [];
  for (let k = i - 5; k <= i + 5; k++) if (value(k) !== null) values.push(value(k));
  return values.length > 4 ? values.sort((a, b) => a - b)[values.length >> 1] : null;
}

// Why a beat deserves a look, or nothing.
function suspicion(i) {
  const { label } = beats[i];
  if (label !== "normal") return label === "rejected" ? "" : label.replace("_", " ");
  const rr = rrMs(i), usualRr = medianAround(rrMs, i), usualQt = medianAround(qtMs, i);
  const afterNormal = i > 0 && beats[i - 1].label === "normal";
  if (usualRr && afterNormal && Math.abs(rr / usualRr - 1) > 0.3) return "unusual RR";
  if (usualQt === null) return "";
  if (qtMs(i) === null) return "no QT";
  return Math.abs(qtMs(i) - usualQt) > 50 ? "unusual QT" : "";
}
