import { standardModel } from "grantline";

/**
 * The Casbin model. To change the matcher, put your own text here: Grantline compiles it. The other
 * sections are the stored format.
 */
export const model: string = standardModel;
