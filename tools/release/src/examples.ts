import ts from "typescript";

export interface Block {
  readonly language: string;
  readonly line: number;
  readonly code: string;
}

/** The fenced blocks of a Markdown page, or of the doc comments in a source file. */
export function fencedBlocks(text: string): Block[] {
  const bare = text.replace(/^ +\*(?: |$)/gm, "");
  return Array.from(bare.matchAll(/^```(\w+)\n(.*?)^```$/gms), (match) => ({
    language: match[1]!,
    line: bare.slice(0, match.index).split("\n").length,
    code: match[2]!,
  }));
}

const CLAIM = /\/\/ (=>|throws) (.+)/g;

/** An example as a module that fails unless each `// => value` and `// throws Name` in it holds. */
export function withAssertions(code: string): string {
  const file = ts.createSourceFile("example.js", code, ts.ScriptTarget.Latest, true);
  const statements: ts.ExpressionStatement[] = [];
  const collect = (node: ts.Node): void => {
    if (ts.isExpressionStatement(node)) statements.push(node);
    ts.forEachChild(node, collect);
  };
  collect(file);

  let result = code;
  // From the last, so that the offsets before it stay true.
  for (const claim of [...code.matchAll(CLAIM)].reverse()) {
    const statement = statements.find(({ end }) => end <= claim.index && code.slice(end, claim.index).trim() === "");
    if (!statement) throw new Error(`"${claim[0]}" follows no expression, so nothing would check it`);
    const expression = statement.expression.getText();
    const check =
      claim[1] === "=>"
        ? `$assert.deepEqual((${expression}), (${claim[2]}));`
        : `await $assert.rejects(async () => (${expression}), { name: "${/^\w+/.exec(claim[2]!)}" });`;
    result = result.slice(0, statement.getStart()) + check + result.slice(statement.end);
  }
  return `import $assert from "node:assert/strict";\n${result}`;
}

/** The commands of a `console` block, each with the output shown after it. */
export function transcript(code: string): { command: string; output: string }[] {
  return code
    .split(/^\$ /m)
    .slice(1)
    .map((step) => {
      const end = step.indexOf("\n");
      return { command: step.slice(0, end), output: step.slice(end + 1) };
    });
}
