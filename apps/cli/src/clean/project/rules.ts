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

/** Gives a file's own job, or undefined if the file is to be left alone. */
export type Rules = (source: Source, job: Job) => Promise<Job | undefined>;

export function readRules({ applies, refrains }: Obedience): Rules {
  const isProtected = readAttributes();
  const settingsOf = readEditorConfig();
  return async (source, job) => {
    if (source.file === STDIN) return job;
    const path = resolve(source.file);
    if (refrains && isProtected(path)) return undefined;
    const settings = await settingsOf(path);
    const allowed = refrains ? withoutForbidden(job, settings) : job;
    return applies ? withRequired(allowed, settings, source) : allowed;
  };
}
