import { existsSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import ignore, { type Ignore } from "ignore";

/** The rules of one ignore file, and the way from its folder down to the present one: "" or "src/lib/". */
interface Layer {
  readonly rules: Ignore;
  readonly below: string;
}

/** As git sets core.ignoreCase for the usual file system of each platform. */
const SETTINGS = {
  ignoreCase: process.platform === "win32" || process.platform === "darwin",
  allowRelativePaths: true,
};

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

  /** Adds the folder's own ignore files. A repository inside another has only its own rules. */
  withFilesOf(folder: string, has: (name: string) => boolean): IgnoreRules {
    const layersOf = (file: string): Layer[] => [
      { rules: ignore(SETTINGS).add(readFileSync(join(folder, file), "utf8")), below: "" },
    ];
    let inherited = this.layers;
    if (has(".git")) inherited = existsSync(join(folder, ".git/info/exclude")) ? layersOf(".git/info/exclude") : [];
    return new IgnoreRules(has(".gitignore") ? [...layersOf(".gitignore"), ...inherited] : inherited);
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

/** The root of the repository. Outside one, the current folder if `folder` lies in it. */
function topFolder(folder: string): string {
  const current = process.cwd();
  let top = folder;
  for (let path = folder; ; path = dirname(path)) {
    if (existsSync(join(path, ".git"))) return path;
    if (path === current) top = path;
    if (path === dirname(path)) return top;
  }
}
