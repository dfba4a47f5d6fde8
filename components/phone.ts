/** Narrower than Material's `sm`, and not on paper. */
export const ON_A_PHONE = '@media screen and (max-width: 599.95px)';
