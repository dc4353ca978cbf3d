/** Values under this become 0: arithmetic on subnormal numbers is slow and has few digits. */
export const TINY = 1e-307;
