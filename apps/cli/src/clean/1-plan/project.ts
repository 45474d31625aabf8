import { resolve } from "node:path";
import { sniff, trimEnd } from "selvage";
import { type Attributes, workingTreeEncoding } from "../../files/git/attributes";
import { type Source, STDIN } from "../../input/source";
import { readEditorConfig, type Settings } from "./editorconfig";
import { type Job, LINE_ENDS, SAME } from "./job";
import { type Step, TRIM_END } from "./steps";

const AS_IT_IS = { encoding: SAME, bom: false };

/** Fits the job of the command line to each file, by the rules of the project that it lies in. */
export class Project {
  /** Undefined before the first file. */
  #hasEditorConfig: boolean | undefined;
  readonly #settingsOf = readEditorConfig();

  constructor(readonly asked: Job) {}

  /** Whether the run was to follow an `.editorconfig`, and none of its files had one. */
  get lacksEditorConfig(): boolean {
    return this.asked.followsEditorConfig && this.#hasEditorConfig === false;
  }

  /** Undefined if the file is not to be rewritten at all. */
  jobFor(source: Source): Job | undefined {
    let job = this.asked;
    const obeys = job.isRewrite && !job.force;
    this.#hasEditorConfig ??= false;
    if (source.file === STDIN || !(obeys || job.followsEditorConfig)) return job;

    const settings = this.#settingsOf(resolve(source.file));
    this.#hasEditorConfig ||= settings !== undefined;
    if (settings && obeys) job = withoutForbidden(job, settings);
    if (settings && job.followsEditorConfig) job = withRequired(job, settings, source);
    return obeys ? allowedByGit(job, source.requireAttributes()) : job;
  }
}

/** Leaves out the steps that the settings turn off, or that go against them. */
function withoutForbidden(job: Job, settings: Settings): Job {
  const eol = LINE_ENDS.get(settings.end_of_line);
  // With no --to and no --bom, the change to UTF-8 is only a default.
  const keepsEncoding = !job.encodingBy && !job.bom && (settings.charset ?? "utf-8") !== "utf-8";
  return {
    ...job,
    steps: settings.trim_trailing_whitespace === "false" ? job.steps.map(keepingEnd) : job.steps,
    encoding: keepsEncoding ? SAME : job.encoding,
    eol: eol === undefined || eol === job.eol ? job.eol : undefined,
    finalNewline: settings.insert_final_newline === "false" ? undefined : job.finalNewline,
  };
}

/** Adds the steps that the settings ask for. */
function withRequired(job: Job, settings: Settings, source: Source): Job {
  const { charset, insert_final_newline: endsLastLine } = settings;
  return {
    ...job,
    steps: settings.trim_trailing_whitespace === "true" ? [...job.steps, TRIM_END] : job.steps,
    eol: LINE_ENDS.get(settings.end_of_line) ?? job.eol,
    finalNewline: endsLastLine ? endsLastLine === "true" : job.finalNewline,
    ...(charset && { ...forCharset(charset, job, source), encodingBy: "project" }),
  };
}

/** Git's attributes have the last word, also over `.editorconfig`. */
function allowedByGit(job: Job, attributes: Attributes): Job | undefined {
  const whitespace = attributes.get("whitespace");
  if (attributes.get("binary") === true || whitespace === false) return undefined;
  // "crlf" is the old name of "text".
  const isText = (attributes.get("text") ?? attributes.get("crlf")) !== false;
  const eol = LINE_ENDS.get(attributes.get("eol")) ?? job.eol;
  const aboutEnds = `${whitespace}`.split(",").findLast((rule) => /^-?(?:trailing-space|blank-at-eol)$/.test(rule));
  const namesEncoding = job.encodingBy === "--to" || (job.bom && !job.encodingBy);
  return {
    ...job,
    steps: aboutEnds?.startsWith("-") ? job.steps.map(keepingEnd) : job.steps,
    eol: isText && eol === job.eol ? eol : undefined,
    firstEol: LINE_ENDS.get(attributes.get("eol")),
    ...(!isText && { finalNewline: undefined, ...(!namesEncoding && AS_IT_IS) }),
    // Git would stage a file in any other encoding as garbage.
    ...(workingTreeEncoding(attributes) && { ...AS_IT_IS, reading: { ...job.reading, encoding: undefined } }),
  };
}

function keepingEnd(step: Step): Step {
  if (!step.trims) return step;
  return { ...step, edit: (text, target) => trimEnd(step.edit(text, target)) + text.slice(trimEnd(text).length) };
}

function forCharset(charset: NonNullable<Settings["charset"]>, { reading }: Job, source: Source): Partial<Job> {
  if (charset.startsWith("utf-8")) return { encoding: "utf-8", bom: charset === "utf-8-bom" };
  const target = charset === "latin1" ? { encoding: "iso-8859-1", bom: false } : { encoding: charset, bom: true };
  if (!source.head || reading.encoding !== undefined) return target;
  const found = sniff(source.head, { onInvalid: "replace" });
  // The specification does not say whether UTF-16 has a BOM.
  if (found.encoding === charset) return AS_IT_IS;
  if (charset !== "latin1" || found.encoding !== "utf-8" || found.source === "bom" || source.form !== "other")
    return target;
  // The file is in its charset already. Editors read that as windows-1252, where 0x85 is "…" and no whitespace.
  return { ...AS_IT_IS, reading: { ...reading, encoding: "windows-1252" } };
}
