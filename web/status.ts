// What the page says of itself: a notice, and whether what it shows is up to date.
import { find } from "./dom";
import { say } from "./language";

/** These hand over what a job made. */
const TAKING_BUTTONS = "#saves button, #copy-output, #copy-command, #save-art";

/** The ids of those that were clicked while a job was running. */
const heldClicks = new Set<string>();

/** For what is not about the job. It stays until the user closes it, or opens another file. */
export function notify(message: string): void {
  find("notice-text", HTMLElement).textContent = message;
  find("notice", HTMLElement).hidden = !message;
}

export function setBusy(busy: boolean): void {
  document.body.ariaBusy = String(busy);
  for (const id of heldClicks) {
    // A click was meant for the job that was running then, not for one that replaces it.
    const held = busy ? null : document.querySelector<HTMLElement>(`#${id}:enabled`);
    if (held) held.click();
    else notify(say("Nothing was saved or copied, since the output has changed.", "输出已经变了，刚才的保存或复制没有执行。"));
  }
  heldClicks.clear();
}

/** During a job, Save would give the bytes of the job before. So its click waits for the end. */
function holdClick(event: MouseEvent): void {
  const taking = event.target instanceof Element ? event.target.closest(TAKING_BUTTONS) : null;
  if (!taking || document.body.ariaBusy !== "true") return;
  event.stopPropagation();
  heldClicks.add(taking.id);
}

export function startStatus(): void {
  find("close-notice", HTMLElement).onclick = () => notify("");
  addEventListener("click", holdClick, { capture: true });
}
