// Package model holds the plain data of a case and a network, and the cost
// rules that price a service.
//
// The paper's rules and LINERLIB's share these types: a term that one of them
// lacks is zero there. Money and cargo are per period (a year or a week), and
// cargo is in the case's unit (TEU or FFE). See docs/model.md.
package model
