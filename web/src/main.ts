// The page: its views, its command line and its address, each of which follows the others.

import { loadCode, loadFonts } from "./assets";
import { addressOf, Command, type Extras, joined, readAddress, readLine, split } from "./command";
import { byId, make } from "./dom";
import { recalled } from "./memory";
import { Program } from "./program";
import type { Files } from "./protocol";
import { Registry } from "./registry";
import { Session } from "./session";
import { BookView } from "./views/book";
import { CalculatorView } from "./views/calculator";
import { CycleView } from "./views/cycle";
import { ErrataView } from "./views/errata";
import { LogView } from "./views/log";
import { OtherView } from "./views/other";
import { ProofView } from "./views/proof";
import { StateView } from "./views/state";
import { TableView } from "./views/table";
import type { Services, View } from "./views/view";

const code = loadCode();
let fonts: Promise<Files> | undefined;
const withFonts = () => (fonts ??= loadFonts());
const quick = new Program(code, () => Promise.resolve<Files>(new Map()));
const slow = new Program(code, withFonts);
const registry = new Registry(quick);
const session = new Session(registry, quick, slow);
const line = byId("command", HTMLTextAreaElement);

const services: Services = {
  registry,
  quickly: (args, files) => quick.run(args, files),
  slowly: (args) => slow.run(args),
  changed: () => edited(null, 0),
};

interface Tab {
  link: HTMLAnchorElement;
  title: string;
  commands: string[];
  view: View;
  /** The command that its link leads to until the view has been used. */
  first: () => string[];
  built?: Promise<void>;
}

/** Once the view has been used, its link leads back to where it was left. */
function tab(label: string, title: string, commands: string, view: View, first: First): Tab {
  const link = make("a", { href: addressOf(first(), {}) }, label);
  byId("views", HTMLElement).append(link);
  view.form.addEventListener("input", ({ target }) => {
    if (!(target instanceof HTMLSelectElement)) edited(target, view.patience);
  });
  view.form.addEventListener("change", ({ target }) => {
    if (target instanceof HTMLSelectElement) edited(target, 0);
  });
  view.form.addEventListener("submit", (event) => event.preventDefault());
  view.form.addEventListener("keydown", ({ key, target }) => {
    if (key === "Enter" && target instanceof HTMLInputElement && target.type === "text")
      edited(null, 0);
  });
  return { link, title, commands: commands.split(" "), view, first };
}

type First = () => string[];

/** A command, with what the user last chose for these flags. */
function usual(line: string, ...flags: string[]): First {
  return () => [...split(line), ...recalled(flags)];
}

const PAGED = ["--units", "--language"];
const firstState = usual('state "p=10 bar" "t=300 °C"', "--units");
const firstTable = () => {
  const grid = recalled(["--units"]).includes("us") ? "40:400:10 degF" : "5:200:5 degC";
  return usual(`table saturated --t "${grid}" -o table.svg`, ...PAGED)();
};
const firstBook = usual("book exam -f svg", ...PAGED);
const firstCycle = usual("book rankine -f svg", ...PAGED);
const firstLog = usual("states rows.csv -f text", "--units");
const firstChange = usual("diff goodenough --set J=778.17");
const firstWorkbook = usual("calculator -o steam.xlsx", ...PAGED);
const tabs = [
  tab("State", "A state", "state", new StateView(services), firstState),
  tab("Table", "A table or a chart", "table chart", new TableView(services), firstTable),
  tab("Book", "A book", "book", new BookView(services), firstBook),
  tab("Cycle", "A cycle", "book", new CycleView(services), firstCycle),
  tab("Log", "A plant’s log", "states", new LogView(services), firstLog),
  tab("Proof", "Proof a printed table", "proof", new ProofView(services), usual("proof rows.csv")),
  tab("Errata", "Errata for a changed constant", "diff", new ErrataView(services), firstChange),
  tab("Calculator", "A spreadsheet", "calculator", new CalculatorView(services), firstWorkbook),
];
const other = tab("Command", "Any command", "", new OtherView(services), usual("--help"));

async function tabFor(command: Command): Promise<Tab> {
  for (const at of command.asksForHelp ? [] : tabs)
    if (at.commands.includes(command.name) && ((await at.view.takes?.(command)) ?? true)) return at;
  return other;
}

let current = other;
let timer: number | undefined;
/** Controls are changed by one thing at a time. */
let queue = Promise.resolve();

function enqueue(step: () => Promise<void>): void {
  queue = queue.then(step).catch(reportError);
}

function start(args: string[]): void {
  const address = addressOf(args, current.view.extras());
  current.link.href = address;
  for (const { link, first, built } of tabs) if (!built) link.href = addressOf(first(), {});
  line.value = `steamtab ${joined(args)}`;
  // A browser may refuse so many changes, or so long an address; the work goes on without it.
  try {
    history.replaceState(null, "", address);
  } catch (error) {
    reportError(error);
  }
  session
    .run(current.view, new Command(args))
    .catch(reportError)
    .finally(() => void withFonts());
}

function edited(control: EventTarget | null, wait: number): void {
  const { view } = current;
  const run = () => {
    if (view === current.view) start(view.args());
    return Promise.resolve();
  };
  session.outdate();
  clearTimeout(timer);
  enqueue(() => view.changed(control));
  timer = setTimeout(() => enqueue(run), wait);
}

/** The command is run just as it is written, whatever the controls can show of it. */
function open(args: string[], extras: Extras): void {
  const command = new Command(args.length ? args : firstState());
  session.outdate();
  clearTimeout(timer);
  enqueue(async () => {
    current = await tabFor(command);
    await (current.built ??= current.view.build());
    await current.view.load(command, extras);
    for (const { link } of [...tabs, other])
      link.ariaCurrent = link === current.link ? "page" : null;
    const controls = byId("controls", HTMLElement);
    if (controls.firstChild !== current.view.form) controls.replaceChildren(current.view.form);
    byId("view-title", HTMLElement).textContent = current.title;
    document.title = `steamtab: ${current.title.toLowerCase()}`;
    document.body.dataset.view = command.name;
    start(command.args);
  });
}

function openAddress(): void {
  const { args, extras } = readAddress(location.hash);
  open(args, extras);
}

function openLine(event: Event): void {
  event.preventDefault();
  history.pushState(null, "", location.hash);
  // An edited book is found again by its name, and must not be given to another.
  const { chart } = current.view.extras();
  open(readLine(line.value), chart ? { chart } : {});
}

byId("command-form", HTMLFormElement).addEventListener("submit", openLine);
line.addEventListener("keydown", (event) => {
  if (event.key === "Enter") openLine(event);
});
byId("skip", HTMLButtonElement).addEventListener("click", () =>
  byId("answer", HTMLElement).focus(),
);
addEventListener("hashchange", openAddress);
addEventListener("dragover", (event) => event.preventDefault());
addEventListener("drop", (event) => {
  const files = event.dataTransfer?.files;
  if (!files?.length) return;
  event.preventDefault();
  if (current.view.drop) {
    current.view.drop(files);
    return;
  }
  // A file dropped on any other view is taken for a log.
  const log = tabs.find(({ commands }) => commands.includes("states"));
  history.pushState(null, "", location.hash);
  open(readAddress(log?.link.hash ?? "").args, {});
  enqueue(() => Promise.resolve(log?.view.drop?.(files)));
});
openAddress();
