// Running the command of the view in hand, and showing how it goes and what it gives.

import { Command } from "./command";
import { byId } from "./dom";
import { type Program, Stopped } from "./program";
import type { Files, Outcome } from "./protocol";
import type { Registry } from "./registry";
import { Result } from "./result";
import { DOCUMENTS, savingRow, writingFlags } from "./saving";
import type { View } from "./views/view";

/** Work that is done sooner than this shows no bar, in milliseconds. */
const QUIET_TIME = 250;

export class Session {
  private readonly result = new Result();
  private readonly answer = byId("answer", HTMLElement);
  private readonly working = byId("working", HTMLElement);
  private readonly bar = byId("progress", HTMLProgressElement);
  private readonly saving = byId("saving", HTMLElement);
  private readonly more = byId("more", HTMLElement);
  /** For a screen reader. */
  private readonly spoken = byId("spoken", HTMLElement);
  private turn = 0;
  private subject = "";

  constructor(
    private readonly registry: Registry,
    private readonly quick: Program,
    private readonly slow: Program,
  ) {
    slow.onProgress = ({ stage, fraction }) => {
      this.bar.value = fraction;
      byId("stage", HTMLElement).textContent = `Working: ${stage}`;
    };
    byId("stop", HTMLButtonElement).addEventListener("click", () => {
      slow.stop();
      // The button is about to go, and would take the focus with it.
      this.answer.focus();
    });
  }

  /** What is shown no longer answers to the controls. */
  outdate(): void {
    this.turn++;
    this.answer.ariaBusy = "true";
    this.spoken.textContent = "";
    this.slow.stop();
  }

  async run(view: View, command: Command): Promise<void> {
    this.outdate();
    const turn = this.turn;
    const current = () => turn === this.turn;
    try {
      const awaited = view.awaited?.();
      if (awaited) {
        this.refuse(view, "", awaited);
        return;
      }
      const asked = view.forScreen?.(command) ?? command;
      const runnable = view.showsDocumentsAsPages ? this.runnable(asked) : asked;
      const outcome = await this.watched(runnable.args, view.files());
      const own = outcome.status < 2 ? await view.present?.(runnable, outcome) : undefined;
      if (!current()) return;
      if (outcome.status >= 2) {
        this.refuse(view, outcome.messages.join(" "));
        return;
      }
      const again = (args: string[]) => this.aside(view, args);
      const row = own ? [] : await savingRow(this.registry, command, outcome, again);
      if (!current()) return;
      this.show(view, command, outcome, runnable.format?.includes("svg") ?? false, own);
      this.saving.replaceChildren(...row);
      await view.accompany?.(command, this.more);
    } catch (error) {
      if (!(error instanceof Stopped)) throw error;
      if (current()) this.refuse(view, "", "Stopped. Change something, or press Enter, to go on.");
    } finally {
      if (current()) this.answer.ariaBusy = "false";
    }
  }

  /** A command that asks for a PDF or a workbook, or gives one unasked, is shown as pages. */
  private runnable(command: Command): Command {
    const usual = ["book", "chart"].includes(command.name) && command.words.length ? "pdf" : "";
    const wanted = (command.format ?? usual).split(",").map((name) => name.trim());
    const unseen = wanted.some((name) => DOCUMENTS.includes(name));
    // Standard output would take only one page.
    if (!unseen && (command.format !== "svg" || command.flag("-o"))) return command;
    return new Command(
      command.writing(writingFlags(command.name, { name: "svg", extension: "svg" })),
    );
  }

  private async watched(args: string[], files: Files): Promise<Outcome> {
    if (args[0] === "state") return this.quick.run(args, files);
    const timer = setTimeout(() => (this.working.hidden = false), QUIET_TIME);
    this.bar.removeAttribute("value");
    byId("stage", HTMLElement).textContent = "Working";
    try {
      return await this.slow.run(args, files);
    } finally {
      clearTimeout(timer);
      this.working.hidden = true;
    }
  }

  /** A command whose output is to be saved, and not shown. */
  private async aside(view: View, args: string[]): Promise<Outcome | undefined> {
    try {
      const outcome = await this.watched(args, view.files());
      view.complain(outcome.status < 2 ? "" : outcome.messages.join(" "));
      return outcome.status < 2 ? outcome : undefined;
    } catch (error) {
      if (error instanceof Stopped) return undefined;
      throw error;
    }
  }

  private show(
    view: View,
    command: Command,
    outcome: Outcome,
    paged: boolean,
    own?: Node | string,
  ) {
    const subject = `${command.name} ${command.words[0]?.replace(/\.ini$/, "") ?? ""}`;
    view.complain("");
    this.more.replaceChildren();
    const notes = view.warn(outcome.messages.map((note) => note.replace(/^note: /, "")));
    const paging = !paged ? "none" : view.showsEveryPage ? "all" : "one";
    this.result.show({ ...outcome, messages: notes }, paging, subject === this.subject, own);
    this.subject = subject;
    this.spoken.textContent = "The result is ready.";
    this.answer.classList.toggle("accompanied", own !== undefined);
    this.answer.ariaBusy = "false";
  }

  private refuse(view: View, message: string, told = view.inFormTerms(message)): void {
    view.complain(message);
    view.warn([]);
    this.result.tell(told);
    this.spoken.textContent = view.form.querySelector(".message:not(:empty)") ? "" : told;
    this.saving.replaceChildren();
    this.more.replaceChildren();
    this.answer.classList.remove("accompanied");
  }
}
