// For Postern's own packages only: any release may change what is exported here.
export { surveyMacro } from './read-macro.js';
