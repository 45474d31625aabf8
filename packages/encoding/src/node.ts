export { decodeStream, encodeStream, stripBomStream } from "./streams/node-streams";
