export const REFUSALS = {
  BAD_ERROR_NAME: ['TypeError', "defineError expects a name such as 'NotFound' or 'shop.NotFound', not {0}"],
  BAD_ERROR_OPTION: ['TypeError', "Option '{1}' of {0} must be {2}"],
  UNKNOWN_ERROR_OPTION: ['TypeError', "Unknown option '{1}' of {0}; the options are {2}"],
  BAD_ERROR_FIELD: [
    'TypeError',
    "Field '{1}' of {0} must be a name, or 'readonly' and a name, other than constructor and template",
  ],
  BAD_ERROR_TEMPLATE: ['TypeError', 'The template of {0} must be a string or a function, not {1}'],
};
