// The queue of suspects. Its order is fixed, so that no edit can send Next backwards.
const suspects = data.suspects.map((suspect, rank) => ({ ...suspect, rank, middle: (suspect.from_s + suspect.to_s) / 2 }));
const byTime = [...suspects].sort((a, b) => a.middle - b.middle);
const queue = { rank: -1, time: -Infinity, current: null };
const isRhythm = (suspect) => suspect.kind === data.reasons[RHYTHM];
const NOTABLE_SHARE = 0.01;

// A suspect is settled once an edit touches it.
function settle() {
  const times = Float64Array.from(edits.filter((edit) => !isStretch(edit) && !isWindow(edit)), (edit) => edit.r_s).sort();
  for (const suspect of suspects) {
    const first = times[search(times, suspect.from_s - data.same_beat_s)];
    suspect.settled = !isRhythm(suspect) && first <= suspect.to_s + data.same_beat_s;
  }
  for (const { action, r_s, to_s } of edits.filter(isStretch)) {
    const [first, stop] = [r_s, to_s].map((time) => search(byTime, time, (suspect) => suspect.middle));
    for (const suspect of byTime.slice(first, stop)) suspect.settled ||= action !== "sinus_stretch" || isRhythm(suspect);
  }
}

function isWanted(suspect, kind = byId("kind").value) {
  return !suspect.settled && (kind === "all" || (kind === "doubtful" ? suspect.is_doubtful : suspect.kind === kind));
}

function nextSuspect(direction) {
  const [list, key, at] = byId("order").value === "time" ? [byTime, "middle", queue.time] : [suspects, "rank", queue.rank];
  const beyond = (suspect) => direction * (suspect[key] - at) > 0 && isWanted(suspect);
  const found = direction > 0 ? list.find(beyond) : list.findLast(beyond);
  if (found) Object.assign(queue, { rank: found.rank, time: found.middle, current: found });
  return found;
}

function showCounts() {
  for (const option of byId("kind").options) {
    option.textContent = `${option.value} (${suspects.filter((suspect) => isWanted(suspect, option.value)).length})`;
  }
  const left = suspects.filter((suspect) => isWanted(suspect));
  const notable = left.filter((suspect) => Math.abs(suspect.effect_ms) > NOTABLE_SHARE * (data.result.rmssd_ms ?? 0));
  byId("left").textContent = left.length
    ? `${left.length} left to check, of which ${notable.length || "none"} can move RMSSD by over 1 %`
    : "Nothing left to check";
}

for (const kind of ["all", "doubtful", ...new Set(suspects.map((suspect) => suspect.kind))]) byId("kind").add(new Option(kind, kind));
