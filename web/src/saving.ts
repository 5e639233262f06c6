// The row of buttons that save a result in other formats, and what this page cannot write.

import { type Command, joined } from "./command";
import { button, type Child, make } from "./dom";
import { save } from "./files";
import { textOf } from "./program";
import type { Outcome } from "./protocol";
import { among, type Registry } from "./registry";

export interface Format {
  name: string;
  extension: string;
}

const LABELS: Record<string, string> = { tex: "LaTeX", text: "Text" };
const REPORTS = ["diff", "proof"];

export function formatLabel(name: string): string {
  return LABELS[name] ?? name.toUpperCase();
}

/** The formats that a subcommand can write here. A report has a text and a CSV of its own. */
export async function formatsOf(registry: Registry, subcommand: string): Promise<Format[]> {
  const own = (name: string) => REPORTS.includes(subcommand) && ["text", "csv"].includes(name);
  const formats = await registry.list("formats");
  return formats.filter(({ name, commands }) => among(subcommand, commands) || own(name));
}

export async function absentFormats(registry: Registry): Promise<string[]> {
  const formats = await registry.list("formats");
  return formats.filter((format) => !format.extension).map((format) => format.name);
}

/** The flags that write a format to files. A book names its own. */
export function writingFlags(subcommand: string, { name, extension }: Format): string[] {
  return subcommand === "book" ? ["-f", name] : ["-o", `${subcommand}.${extension}`];
}

/** A spreadsheet takes cells with tabs between them. A table's CSV has no quotes. */
function tabbed(csv: string): string {
  return csv.replaceAll(/^.*;/.test(csv) ? ";" : ",", "\t");
}

/** With the commands that do write them. */
export async function absences(registry: Registry, command: Command): Promise<Child[]> {
  if (command.asksForHelp || !(await formatsOf(registry, command.name)).length) return [];
  const absent = await absentFormats(registry);
  const csv = (await registry.list("formats")).find((format) => format.name === "csv");
  const wanted = absent.filter(
    (name) => name === "pdf" || among(command.name, csv?.commands ?? ""),
  );
  const lines = wanted.map((name) => {
    const args = command.writing(writingFlags(command.name, { name, extension: name }));
    return make("code", { class: "line" }, `steamtab ${joined(args)}`);
  });
  const words =
    `This page cannot write ${wanted.map(formatLabel).join(" or ")}, for want of a WebAssembly ` +
    "build of the library. For a PDF, print the typeset pages. Or run the installed program:";
  return [make("p", { class: "hint" }, words, ...lines)];
}

/** `run` gives nothing if the command fails or is stopped, and has then said so. */
export async function savingRow(
  registry: Registry,
  command: Command,
  shown: Outcome,
  run: (args: string[]) => Promise<Outcome | undefined>,
): Promise<Child[]> {
  const formats = await formatsOf(registry, command.name);
  const said = make("span", { role: "status" });
  if (command.asksForHelp || !formats.length)
    return [
      make(
        "div",
        { class: "row" },
        button("Save", () => save(shown.outputs, `${command.name}.txt`)),
      ),
    ];
  const saveAs = async (format: Format) => {
    const outcome = await run(command.writing(writingFlags(command.name, format)));
    if (outcome) save(outcome.outputs, command.name);
  };
  const copy = async () => {
    const outcome = await run(command.writing(["-f", "csv"]));
    if (!outcome) return;
    said.textContent = await navigator.clipboard.writeText(tabbed(textOf(outcome))).then(
      () => "Copied.",
      () => "The browser would not let it be copied; save the CSV instead.",
    );
  };
  const buttons = formats.map((at) => button(formatLabel(at.name), () => void saveAs(at)));
  if (command.name === "table") buttons.push(button("Copy for a spreadsheet", () => void copy()));
  const row = make("div", { class: "row", role: "group", "aria-label": "Save as" }, "Save as");
  row.append(...buttons, said);
  return [row];
}
