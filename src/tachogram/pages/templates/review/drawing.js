// The three canvases.
const MISSING = -32768;
const COLOURS = { normal: "#0072b2", other: "#d55e00", q: "#009e73", t: "#cc79a7", faint: "#e4e8ec", text: "#57606a" };
const view = { start: data.start_s, span: Math.min(10, data.end_s - data.start_s), selected: undefined, dragged: null };
const samples = (() => {
  const text = atob(data.samples), bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return new Int16Array(bytes.buffer);
})();
const ecg = document.getElementById("ecg");
const sampleAt = (time) => Math.max(0, Math.min(samples.length - 1, Math.round((time - data.first_s) * data.rate_hz)));
const xOf = (time) => ((time - view.start) / view.span) * ecg.clientWidth;
const timeAt = (x) => view.start + (x / ecg.clientWidth) * view.span;

function cleared(canvas) {
  const scale = window.devicePixelRatio || 1;
  [canvas.width, canvas.height] = [canvas.clientWidth * scale, canvas.clientHeight * scale];
  const pen = canvas.getContext("2d");
  pen.scale(scale, scale);
  pen.font = "12px system-ui, sans-serif";
  return [pen, canvas.clientWidth, canvas.clientHeight];
}

function drawGrid(pen, height) {
  const step = [0.04, 0.2, 1, 5, 10, 30].find((s) => xOf(view.start + s) > 55) || 60;
  for (let k = Math.ceil(view.start / step); k * step < view.start + view.span; k++) {
    pen.fillStyle = COLOURS.faint;
    pen.fillRect(xOf(k * step), 0, 1, height);
    pen.fillStyle = COLOURS.text;
    pen.fillText(`${+(k * step).toFixed(2)} s`, xOf(k * step) + 3, height - 5);
  }
  for (const { start_s, end_s, reason } of data.skipped) {
    if (end_s < view.start || start_s > view.start + view.span) continue;
    pen.fillStyle = "#0001";
    pen.fillRect(xOf(start_s), 0, xOf(end_s) - xOf(start_s), height);
    pen.fillStyle = COLOURS.text;
    pen.fillText(`skipped: ${reason}`, Math.max(xOf(start_s), 0) + 4, 30);
  }
}

function drawEcg() {
  const [pen, , height] = cleared(ecg);
  const [first, last] = [sampleAt(view.start), sampleAt(view.start + view.span)];
  let low = Infinity, high = -Infinity;
  for (const value of samples.subarray(first, last + 1)) {
    if (value !== MISSING) [low, high] = [Math.min(low, value), Math.max(high, value)];
  }
  const yOf = (value) => (value === MISSING ? height / 2 : height - 30 - ((value - low) / (high - low || 1)) * (height - 65));
  drawGrid(pen, height);
  pen.beginPath();
  for (let i = first; i <= last; i++) {
    const joined = i > first && samples[i] !== MISSING && samples[i - 1] !== MISSING;
    pen[joined ? "lineTo" : "moveTo"](xOf(data.first_s + i / data.rate_hz), yOf(samples[i]));
  }
  pen.stroke();
  for (const beat of beats.slice(firstFrom(view.start - 1), firstFrom(view.start + view.span + 1))) {
    if (beat === view.selected) {
      pen.fillStyle = "#56b4e92a";
      pen.fillRect(xOf(beat.r - 0.15), 0, xOf(beat.r + 0.55) - xOf(beat.r - 0.15), height);
    }
    for (const mark of view.span > 40 ? ["r"] : ["q", "t", "r"]) {
      const held = view.dragged && view.dragged.beat === beat && view.dragged.mark === mark;
      const time = held ? view.dragged.time : beat[mark];
      if (time === null) continue;
      const [x, y] = [xOf(time), yOf(samples[sampleAt(time)])];
      pen.fillStyle = COLOURS[mark] || (beat.label === "normal" ? COLOURS.normal : COLOURS.other);
      pen.beginPath();
      if (mark === "r") pen.arc(x, y, 5, 0, 7);
      if (mark === "t") pen.rect(x - 4, y - 4, 8, 8);
      if (mark === "q") [[0, -1], [-5, 9], [5, 9]].forEach(([dx, dy]) => pen.lineTo(x + dx, y + dy));
      pen.fill();
      if (mark === "r" && beat.label !== "normal" && view.span <= 40) pen.fillText(beat.label.replace("_", " "), x - 22, 14);
    }
  }
}

function drawSeries(name, value) {
  const [pen, width, height] = cleared(document.getElementById(name.toLowerCase()));
  const across = (time) => ((time - data.start_s) / (data.end_s - data.start_s)) * width;
  const values = beats.map((_, i) => value(i));
  const sorted = Float32Array.from(values.filter((v) => v !== null)).sort();
  const margin = Math.floor(sorted.length / 100);
  const [low, high] = [sorted[margin] - 10, sorted[sorted.length - 1 - margin] + 10];
  pen.fillStyle = "#56b4e955";
  pen.fillRect(across(view.start), 0, Math.max(2, across(view.start + view.span) - across(view.start)), height);
  values.forEach((v, i) => {
    if (v === null) return;
    const used = beats[i].label === "normal" && (i === 0 || beats[i - 1].label === "normal");
    pen.fillStyle = used ? COLOURS.normal : COLOURS.other;
    const share = Math.max(0, Math.min(1, (v - low) / (high - low)));
    pen.fillRect(across(beats[i].r) - 1, height - 7 - share * (height - 28), 2.5, 2.5);
  });
  pen.fillStyle = COLOURS.text;
  const range = sorted.length ? `${low.toFixed(0)} to ${high.toFixed(0)} ms` : "not found";
  pen.fillText(`${name}, ${range}, from ${data.start_s.toFixed(0)} to ${data.end_s.toFixed(0)} s`, 6, 14);
}
