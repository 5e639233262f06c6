// The buttons that save a result, in each format that its command can write.

import type { Command } from "./command";
import { button, type Child, make, row } from "./dom";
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

/** What people mostly come for. They can be saved, but not shown. */
export const DOCUMENTS = ["pdf", "xlsx"];

export function formatLabel(name: string): string {
  return LABELS[name] ?? name.toUpperCase();
}

/** The formats that a subcommand can write. A report has a text and a CSV of its own. */
export async function formatsOf(registry: Registry, subcommand: string): Promise<Format[]> {
  const own = (name: string) => REPORTS.includes(subcommand) && ["text", "csv"].includes(name);
  const formats = await registry.list("formats");
  return formats.filter(({ name, commands }) => among(subcommand, commands) || own(name));
}

/** The flags that write a format to files. A book names its own. */
export function writingFlags(subcommand: string, { name, extension }: Format): string[] {
  return subcommand === "book" ? ["-f", name] : ["-o", `${subcommand}.${extension}`];
}

/** A spreadsheet takes cells with tabs between them. A table's CSV has no quotes. */
function tabbed(csv: string): string {
  return csv.replaceAll(/^.*;/.test(csv) ? ";" : ",", "\t");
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
    return [row(button("Save", () => save(shown.outputs, `${command.name}.txt`)))];
  const saveAs = async (format: Format) => {
    // A file that the command names itself keeps that name.
    const named = command.name !== "book" && command.flag("-o")?.endsWith(`.${format.extension}`);
    const outcome = await run(
      named ? command.args : command.writing(writingFlags(command.name, format)),
    );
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
  const buttons = (documents: boolean) =>
    formats
      .filter(({ name }) => DOCUMENTS.includes(name) === documents)
      .map((at) => {
        const label = (documents ? "Save as " : "") + formatLabel(at.name);
        const made = button(label, () => void saveAs(at));
        made.classList.toggle("main", documents);
        return made;
      });
  const group = make("div", { class: "row", role: "group", "aria-label": "Save as" });
  group.append(...buttons(true), "or as", ...buttons(false));
  if (command.name === "table") group.append(button("Copy for a spreadsheet", () => void copy()));
  group.append(said);
  return [group];
}
