export { decodeStream, encodeStream, stripBomStream } from "./node-streams";
