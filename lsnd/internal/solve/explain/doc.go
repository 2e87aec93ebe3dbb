// Package explain says why a priced network is as it is: what each service adds to the
// profit, why cargo is rejected and at what rate it would be carried, and how one
// network differs from another.
package explain
