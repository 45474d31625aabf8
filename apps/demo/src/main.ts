import { copyButton } from "./clipboard";
import { query } from "./dom";
import { connectBytes } from "./panels/bytes";
import { connectElements } from "./panels/elements";
import { connectEnds } from "./panels/ends";
import { connectMatching } from "./panels/matching";
import { connectSearch } from "./panels/search";
import { connectWhitespace } from "./panels/whitespace";
import { connectTheme } from "./theme";

connectTheme(query(document, "#theme"));
connectWhitespace(query(document, "#whitespace"));
connectEnds(query(document, "#ends"));
connectMatching(query(document, "#matching"));
connectElements(query(document, "#elements"));
connectBytes(query(document, "#bytes"));
connectSearch(query(document, "#search"));

// A browser scrolls only to the caret of a text area, so the sticky bar could cover its top and its label.
query(document, "main").addEventListener("keyup", ({ key, target }) => {
  if (key === "Tab") (target as HTMLElement).scrollIntoView({ block: "nearest" });
});

const command = query(document, "#install pre");
command.after(copyButton("the command", command.textContent));
