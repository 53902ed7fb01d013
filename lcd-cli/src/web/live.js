
const POLL_MS = 250;
shortcuts.t = () => $("#try-text").select();

// Swaps only the parts that changed, so that the rest keep their focus, folds and place.
function redraw(html) {
  const template = document.createElement("template");
  template.innerHTML = html;
  const [main, fresh] = [$("main"), template.content.firstElementChild];
  const top = $("header").offsetHeight;
  const anchor = scrollY > 0 && all("section").find((part) => part.getBoundingClientRect().bottom > top);
  const anchorTop = anchor && anchor.getBoundingClientRect().top;
  const focused = document.activeElement.closest("section");

  const key = (part) => `${part.dataset.digest} ${part.id}`;
  const old = new Map([...main.children].map((part) => [key(part), part]));
  const parts = [...fresh.children].map((part) => old.get(key(part)) ?? part);
  const kept = new Set(parts);
  for (const part of old.values()) if (!kept.has(part)) part.remove();
  let next = main.firstElementChild;
  for (const part of parts) {
    if (part === next) next = next.nextElementSibling;
    else main.insertBefore(part, next);
  }
  main.dataset.version = fresh.dataset.version;
  applyFilter();

  const successor = (part) => part && document.getElementById(part.id);
  if (successor(anchor)) scrollBy(0, successor(anchor).getBoundingClientRect().top - anchorTop);
  if (!focused?.isConnected) successor(focused)?.querySelector("a").focus({ preventScroll: true });
  refreshHeader();
}

function refreshHeader() {
  const select = $("#try-language");
  const option = (box) => new Option(box.parentNode.textContent, box.value, false, box.value === select.value);
  select.replaceChildren(...all("#languages input").map(option));
  // The summary may be scrolled away, so the header carries the state too.
  $("header").dataset.state = $("#verdict").className;
  $("h1").dataset.note = $("#stale") ? "stale" : $("#verdict.error")?.textContent ?? "";
  tryText();
}

// One request at a time: what is typed meanwhile goes in the next.
let trials = Promise.resolve();
let isTrialWaiting = false;
function tryText() {
  if (isTrialWaiting) return;
  isTrialWaiting = true;
  trials = trials.then(async () => {
    isTrialWaiting = false;
    const [body, result] = [$("#try-text").value, $("#try-result")];
    if (!body) return result.replaceChildren();
    const response = await fetch(`/try?language=${$("#try-language").value}`, { method: "POST", body });
    result[response.ok ? "innerHTML" : "textContent"] = await response.text();
  }).catch(() => $("#try-result").replaceChildren());
}

async function poll() {
  const wasOffline = $("header").dataset.state === "offline";
  try {
    const response = await fetch(`/content?unless=${$("main").dataset.version}`);
    if (!response.ok) throw new Error(response.statusText);
    if (response.status === 200) redraw(await response.text());
    else if (wasOffline) refreshHeader();
  } catch {
    $("header").dataset.state = "offline";
    $("h1").dataset.note = "lcdc serve does not answer";
  }
  setTimeout(poll, POLL_MS);
}

$("#try").addEventListener("input", tryText);
refreshHeader();
poll();
