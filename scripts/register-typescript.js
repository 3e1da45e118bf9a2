// Lets Node import the workspace's TypeScript from here on.
// The built library comes first: through tsx's hooks, its hundreds of modules load three times slower.
import "grantline/cli";
import "grantline/server";
import { register } from "tsx/esm/api";

register();
