import { serve } from "../lib/serve.ts";

export function main(): Promise<void> {
  return serve("start");
}
