import { copyButton } from "./clipboard";
import { query } from "./dom";
import { connectBytes } from "./panels/bytes";
import { connectEnds } from "./panels/ends";
import { connectMatching } from "./panels/matching";
import { connectSearch } from "./panels/search";
import { connectWhitespace } from "./panels/whitespace";
import { connectTheme } from "./theme";

connectTheme(query(document, "#theme"));
connectSearch(query(document, "#search"));
connectWhitespace(query(document, "#whitespace"));
connectEnds(query(document, "#ends"));
connectMatching(query(document, "#matching"));
connectBytes(query(document, "#bytes"));

const command = query(document, "#install pre");
command.after(copyButton("the command", command.textContent));
