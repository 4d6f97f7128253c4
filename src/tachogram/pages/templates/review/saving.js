// Edits go to the server at once, which measures the record again; or else into a file, on request.
const isServed = data.revision !== null;
const saving = { text: JSON.stringify(edits), measured: JSON.stringify(edits), revision: data.revision, busy: false, problem: "" };
const unsaved = () => JSON.stringify(edits) !== saving.text;

function element(tag, text) {
  return Object.assign(document.createElement(tag), { textContent: text });
}

function showResult(result) {
  byId("indices").replaceChildren(...result.indices.map(([name, value]) => {
    const item = element("span", `${name} `);
    item.append(element("b", value));
    return item;
  }));
  byId("warnings").replaceChildren(...result.warnings.map((text) => element("li", text)));
  adopt(result);
}

function showSaving() {
  const isStale = JSON.stringify(edits) !== saving.measured;
  byId("indices").classList.toggle("stale", isStale);
  byId("stale").hidden = isServed || !isStale;
  byId("problem").textContent = saving.problem && `NOT saved: ${saving.problem}`;
}

async function send() {
  if (saving.busy) return;
  saving.busy = true;
  try {
    while (unsaved()) {
      const text = JSON.stringify(edits), body = `{"revision":"${saving.revision}","edits":${text}}`;
      const answer = await fetch(location.pathname, { method: "POST", headers: { "Content-Type": "application/json" }, body });
      if (!answer.ok) throw new Error(await answer.text());
      const { revision, result } = await answer.json();
      Object.assign(saving, { text, measured: text, revision });
      if (!unsaved()) showResult(result);
    }
    saving.problem = "";
  } catch (error) {
    saving.problem = error instanceof TypeError ? "the server does not answer. Download the corrections, or lose the last edits." : error.message;
  }
  saving.busy = false;
  refresh();
}

function download() {
  const text = JSON.stringify({ ...data.header, edits }).replace(/\{"action"/g, "\n  $&") + "\n";
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([text], { type: "application/json" }));
  link.download = `${data.name}.corrections.json`;
  link.click();
  if (!isServed) saving.text = JSON.stringify(edits);
  refresh(`Saved as ${link.download}. To apply it, name that file in the sample sheet's corrections column, or in the corrections option.`);
}

window.addEventListener("beforeunload", (event) => { if (unsaved()) event.preventDefault(); });
