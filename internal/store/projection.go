package store

// Projection is a projection held as its memberships.
type Projection struct{}
