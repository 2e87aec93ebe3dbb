// Package portlist is the built-in list of the world's ports and countries.
//
// It joins the World Port Index with a model-compiled table of container ports, which has
// the names and codes that carriers use, and knows further ports by the UN's codes. Nothing
// is parsed until it is first asked for, so a case that names its ports exactly does not pay
// for the list. docs/ports.md has the rules.
package portlist
