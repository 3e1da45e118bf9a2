export { parseModel, type Effect, type Model } from "../core/model/model.ts";
