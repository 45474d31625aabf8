import { examine } from "./examine";
import type { Job } from "./messages";

addEventListener("message", async ({ data }: MessageEvent<Job>) => {
  postMessage(await examine(data, (report) => postMessage(report)));
});
