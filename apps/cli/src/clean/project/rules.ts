import { resolve } from "node:path";
import { STDIN } from "../../input/bytes";
import type { Source } from "../../input/source";
import type { Job } from "../job";
import { readAttributes } from "./attributes";
import { readEditorConfig } from "./editorconfig";
import { withoutForbidden, withRequired } from "./settings";

/** How far a run follows the rules of a project. */
export interface Obedience {
  /** Does what `.editorconfig` asks for. */
  readonly applies: boolean;
  /** Does nothing that `.editorconfig` or `.gitattributes` forbids. */
  readonly refrains: boolean;
}

/** The rules of the projects that a run meets. */
export class Rules {
  /** Whether any file so far has had an `.editorconfig`. */
  hasEditorConfig = false;
  readonly #isProtected = readAttributes();
  readonly #settingsOf = readEditorConfig();

  constructor(private readonly obedience: Obedience) {}

  /** A file's own job, or undefined if the file is to be left alone. */
  async jobFor(source: Source, job: Job): Promise<Job | undefined> {
    if (source.file === STDIN) return job;
    const { applies, refrains } = this.obedience;
    const path = resolve(source.file);
    const settings = await this.#settingsOf(path);
    this.hasEditorConfig ||= settings !== undefined;
    if (refrains && this.#isProtected(path)) return undefined;
    const allowed = refrains ? withoutForbidden(job, settings ?? {}) : job;
    return applies ? withRequired(allowed, settings ?? {}, source) : allowed;
  }
}
