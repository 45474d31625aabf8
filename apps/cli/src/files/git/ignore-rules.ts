import { existsSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import ignore, { type Ignore } from "ignore";
import { IGNORES_CASE, readInfo, readListed, topFolder } from "./repository";

/** The rules of one ignore file, and the way from its folder down to the present one: "" or "src/lib/". */
interface Layer {
  readonly rules: Ignore;
  readonly below: string;
}

const SETTINGS = { ignoreCase: IGNORES_CASE, allowRelativePaths: true };

/** What git ignores in one folder. */
export class IgnoreRules {
  /** The nearest ignore file comes first, since it has the last word. */
  private constructor(private readonly layers: readonly Layer[]) {}

  /** The rules that `folder` inherits from the folders above it. It counts as wanted even if they ignore it. */
  static above(folder: string): IgnoreRules {
    const target = resolve(folder);
    let path = topFolder(target);
    let rules = new IgnoreRules([]);
    for (const name of relative(path, target).split(sep).filter(Boolean)) {
      rules = rules.withFilesOf(path, (entry) => existsSync(join(path, entry))).inside(name);
      path = join(path, name);
    }
    return rules;
  }

  /** Adds the folder's own ignore files. A repository has only its own rules. */
  withFilesOf(folder: string, has: (name: string) => boolean): IgnoreRules {
    const layerOf = (text: string): Layer => ({ rules: ignore(SETTINGS).add(text), below: "" });
    const inherited = has(".git") ? [layerOf(readInfo(folder, "exclude"))] : this.layers;
    const own = has(".gitignore") ? [layerOf(readListed(join(folder, ".gitignore")))] : [];
    return new IgnoreRules([...own, ...inherited]);
  }

  /** The rules for the entries of a subfolder that is to be walked. */
  inside(name: string): IgnoreRules {
    return new IgnoreRules(
      this.layers.map(({ rules, below }) => {
        const path = `${below}${name}/`;
        if (!rules.ignores(path)) return { rules, below: path };
        // A nearer file or the user overruled these rules, which would go on to ignore all that the folder holds.
        const exception = `!/${path.replace(/[\\*?[\]]/g, "\\$&")}`;
        return { rules: ignore(SETTINGS).add(rules).add(exception), below: path };
      }),
    );
  }

  ignores(name: string, kind: "file" | "folder"): boolean {
    for (const { rules, below } of this.layers) {
      const { ignored, unignored } = rules.test(kind === "folder" ? `${below}${name}/` : below + name);
      if (ignored || unignored) return ignored;
    }
    return false;
  }
}
