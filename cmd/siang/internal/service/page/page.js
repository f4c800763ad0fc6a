// The user's text reaches the page only as textContent or a value. The picture
// is HTML, which the service escapes and a frame without scripts shows.

const $ = (id) => document.getElementById(id);

// Corrections outlast a reload, since they are the user's work.
const lexicon = new Map(JSON.parse(stored("lexicon") ?? "[]"));
let token = "";
let refreshing = new AbortController();
let typingTimer;

function stored(key, value) {
  try {
    return value === undefined ? localStorage.getItem(key) : localStorage.setItem(key, value);
  } catch {
    return null; // the browser forbids storage
  }
}

async function post(route, fields, signal) {
  const response = await fetch(`v1/${route}`, {
    method: "POST",
    headers: { "Content-Type": "application/json", ...(token && { Authorization: `Bearer ${token}` }) },
    body: JSON.stringify({ text: $("text").value, lexicon: Object.fromEntries(lexicon), ...fields }),
    signal,
  }).catch((error) => {
    throw signal?.aborted ? error : new Error("The service cannot be reached.");
  });
  $("sign-in").hidden = response.status !== 401;
  if (!response.ok) {
    const body = await response.json().catch(() => null);
    throw new Error(body?.error?.message ?? `The service answered with status ${response.status}.`);
  }
  return response;
}

function tell(element, message) {
  element.textContent = message ?? "";
  element.hidden = !message;
}

// Each part is shown as it arrives, and emptied if it fails, so none is ever stale.
async function refresh() {
  refreshing.abort();
  const { signal } = (refreshing = new AbortController());
  tell($("problem"));
  const show = async (route, fields, draw) => {
    try {
      draw(await (await post(route, fields, signal)).json());
    } catch (error) {
      if (signal.aborted) return;
      draw({ result: "" });
      tell($("problem"), error.message);
    }
  };
  await Promise.all([
    show("phones", { format: $("notation").value }, drawPhones),
    show("normalize", {}, ({ result }) => ($("spoken").textContent = result)),
    show("doubtful", {}, drawWords),
    show("explain", {}, drawPicture),
  ]);
}

function drawPhones({ result, warnings }) {
  $("phones").textContent = result;
  $("phones").lang = $("notation").value === "respell" ? "th" : "";
  tell($("warnings"), warnings?.join(" "));
}

// The doubtful words come as a lexicon: a word, its reading and a comment.
function drawWords({ result }) {
  const doubtful = result.split("\n").filter((row) => row && !row.startsWith("#")).map((row) => row.split("\t"));
  $("words").replaceChildren(
    ...[...lexicon].map(([word, reading]) => wordRow(word, reading, "corrected")),
    ...doubtful.map(([word, reading, comment]) => {
      const confidence = Number(/confidence ([\d.]+)/.exec(comment)[1]);
      return wordRow(word, reading, `${Math.round(100 * confidence)}% sure`);
    }),
  );
  $("no-doubts").hidden = doubtful.length > 0 || !$("phones").textContent;
  $("download").disabled = lexicon.size === 0;
}

function wordRow(word, reading, note) {
  const row = $("word").content.cloneNode(true);
  const form = row.querySelector("form");
  const field = form.elements.reading;
  const button = form.querySelector("button");
  const undoes = () => lexicon.get(word) === field.value;
  const label = () => (button.textContent = undoes() ? "Undo" : "Correct");
  form.classList.toggle("corrected", lexicon.has(word));
  form.querySelector("b").textContent = word;
  form.querySelector("small").textContent = note;
  field.value = reading;
  field.ariaLabel = `Reading of ${word}`;
  field.addEventListener("input", label);
  label();
  onSubmit(form, () => (undoes() ? lexicon.delete(word) : correct(word, field.value)));
  return row;
}

// The service tries a reading first, so the lexicon never holds one that it would refuse.
async function correct(word, reading) {
  [word, reading] = [word, reading].map((text) => text.trim().replace(/\s+/g, " "));
  await post("phones", { text: word, lexicon: { [word]: reading } });
  lexicon.set(word, reading);
}

function onSubmit(form, changeLexicon) {
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    const problem = form.querySelector(".problem");
    try {
      await changeLexicon();
    } catch (error) {
      return tell(problem, error.message);
    }
    tell(problem);
    stored("lexicon", JSON.stringify([...lexicon]));
    $("other").reset();
    silence();
    refresh();
  });
}

function drawPicture({ result }) {
  $("picture").hidden = !result || !$("text").value.trim();
  $("picture").srcdoc = result;
}

// The page has a heading and margins of its own, and scrolls for the frame.
function fitPicture() {
  const picture = $("picture").contentDocument;
  const style = picture.head.appendChild(picture.createElement("style"));
  style.textContent = "html { overflow-y: hidden } body { display: flow-root; padding: 0 } header, section:only-of-type h1 { display: none }";
  new ResizeObserver(() => ($("picture").style.height = `${picture.body.offsetHeight}px`)).observe(picture.body);
}

function silence() {
  URL.revokeObjectURL($("sound").src);
  $("sound").removeAttribute("src");
  $("sound").load();
  $("sound").hidden = true;
}

async function hear() {
  $("hear").disabled = true;
  tell($("problem"));
  try {
    const sound = await (await post("say", {})).blob();
    silence();
    $("sound").src = URL.createObjectURL(sound);
    $("sound").hidden = false;
    $("sound").play().catch(() => {}); // a browser that will not start it still shows its button
  } catch (error) {
    tell($("problem"), error.message);
  } finally {
    $("hear").disabled = false;
  }
}

function download() {
  const cell = (text) => (/["#]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  const rows = [...lexicon].map((entry) => `${entry.map(cell).join("\t")}\n`);
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob(rows, { type: "text/tab-separated-values" }));
  link.download = "lexicon.tsv";
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

$("text").addEventListener("input", () => {
  silence();
  clearTimeout(typingTimer);
  typingTimer = setTimeout(refresh, 250);
});
$("sign-in").addEventListener("submit", (event) => {
  event.preventDefault();
  token = $("token").value.trim();
  refresh();
});
$("notation").addEventListener("change", refresh);
$("hear").addEventListener("click", hear);
$("download").addEventListener("click", download);
$("picture").addEventListener("load", fitPicture);
onSubmit($("other"), () => correct($("other").elements.word.value, $("other").elements.reading.value));
refresh();
