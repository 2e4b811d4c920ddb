// Starts the page. Whatever the user changes leads to refresh(), which runs the job and shows it.
import { arrayChooser, clear, clearLayout, commandWords, extensionFor, fillChoices, further } from "./controls";
import { keepLink, mode, set, setMode, showCommand, valueOf } from "./controls";
import { find, unpack } from "./dom";
import { startEditor } from "./editor";
import { call } from "./engine";
import { buildOnTaken, keepTaken, listDrawings, type Role } from "./files";
import { runJob } from "./job";
import { say, translatePage } from "./language";
import { spellDiagnostic } from "./messages";
import { openFile, openTable } from "./open";
import { startOutput } from "./output";
import type { Format } from "./protocol";
import { joinWords, splitWords } from "./shell";
import { notify, setBusy, startStatus } from "./status";
import { openStore } from "./store";
import { showJob, startView } from "./view";

const FIRST_COMMAND = "点阵取模 --output font.h";

let formats: Format[] = [];
let newestJob = new AbortController();

function complain(cause: unknown): void {
  notify(cause instanceof Error ? cause.message : String(cause));
}

function extensionOf(formatName: string | undefined): string {
  return extensionFor(formats.find(({ name }) => name === formatName));
}

async function runAndShow(signal: AbortSignal): Promise<void> {
  const job = await runJob(signal);
  showJob(job, `glyphs.${extensionOf(job.result.format)}`, refresh);
  history.replaceState(null, "", `#${encodeURIComponent(joinWords(commandWords(job.plain.refused)))}`);
  setBusy(false);
}

/** Whatever job is still running is given up. */
function replaceJob(work: (signal: AbortSignal) => Promise<void>): void {
  newestJob.abort();
  const { signal } = (newestJob = new AbortController());
  setBusy(true);
  listDrawings();
  work(signal).catch((cause: unknown) => {
    if (!signal.aborted) complain(cause);
  });
}

function refresh(): void {
  replaceJob(runAndShow);
}

/* ---- The link ---- */

/** A % that starts no escape stands for itself. */
function linkedLine(): string {
  const escaped = location.hash.slice(1).replace(/[&+]/g, encodeURIComponent);
  return new URLSearchParams(`line=${escaped}`).get("line") || FIRST_COMMAND;
}

function followLink(): void {
  keepTaken();
  replaceJob(async (signal) => {
    const words = splitWords(linkedLine());
    const { given } = await call("parse", words, undefined, signal);
    showCommand(given ?? []);
    if (!given) further.value = joinWords(words); // where the job will say what is wrong with it
    keepLink(words);
    await runAndShow(signal);
  });
}

/* ---- What the user does ---- */

function controlChanged(event: Event): void {
  if (!(event.target instanceof HTMLElement) || event.target.matches("[type=file], #stage input")) return;
  if (event.target.matches("[data-option=text], #array, #further")) buildOnTaken();
  if (event instanceof InputEvent && event.isComposing) return;
  const option = event.target.dataset["option"];
  if (option === "preset" || option === "ini") clearLayout();
  if (option === "preset") clear("ini");
  if (event.target === arrayChooser) clear("decode-as");
  if (option === "format" && valueOf("output")) {
    set("output", `${valueOf("output").replace(/\.\w*$/, "")}.${extensionOf(valueOf("format"))}`);
  }
  setMode(mode());
  replaceJob(async (signal) => {
    if (option === "decode") await openTable(valueOf("decode"));
    await runAndShow(signal);
  });
}

async function openFiles(files: File[], role?: Role): Promise<void> {
  newestJob.abort();
  notify("");
  setBusy(true);
  for (const file of files) {
    await openFile(file, role).then((remark) => remark && notify(remark), complain);
  }
  refresh();
}

function takeFiles(): void {
  const chooser = find("chooser", HTMLInputElement);
  for (const openButton of document.querySelectorAll<HTMLElement>("[data-opens]")) {
    openButton.onclick = () => {
      chooser.value = "";
      chooser.onchange = () => openFiles([...(chooser.files ?? [])], openButton.dataset["opens"] as Role);
      chooser.click();
    };
  }
  const carriesFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes("Files") ?? false;
  for (const kind of ["dragover", "dragleave", "drop"] as const) {
    addEventListener(kind, (event) => {
      if (!carriesFiles(event)) return;
      event.preventDefault();
      document.body.classList.toggle("dropping", kind === "dragover");
      if (kind === "drop") void openFiles([...(event.dataTransfer?.files ?? [])]);
    });
  }
}

async function showLicences(): Promise<void> {
  find("licence-text", HTMLElement).textContent = await unpack("packed-licences").text();
  find("licences", HTMLDialogElement).showModal();
}

async function start(): Promise<void> {
  translatePage();
  startStatus();
  find("show-licences", HTMLElement).onclick = showLicences;
  find("close-licences", HTMLElement).onclick = () => find("licences", HTMLDialogElement).close();
  const report = await call("choices", []);
  if (report.error !== undefined) throw new Error(spellDiagnostic(report.error));
  formats = report.formats ?? [];
  fillChoices(report.choices ?? []);

  openStore(refresh);
  startEditor(refresh);
  startOutput();
  startView();
  takeFiles();
  addEventListener("input", controlChanged);
  addEventListener("compositionend", refresh);
  addEventListener("submit", (event) => event.preventDefault());
  addEventListener("hashchange", followLink);
  followLink();
}

start().catch((cause: unknown) => {
  const advice = say("This page needs a browser from 2023 or later.", "本页面需要 2023 年或更新的浏览器。");
  notify(`${advice} (${String(cause)})`);
});
