export {
  createAccessControlProvider,
  type AccessControlProvider,
  type ProviderOptions,
  type ResourceMeta,
} from "./provider.ts";
