export { parseModel, type Effect, type Model } from "../policy/model.ts";
