package table

import "slices"

var lists = []*[]rule{
	&delimiterRules, &titleRules, &headerRules, &labelRules, &shapeRules,
	&endRules, &weightRules, &zeroRules, &valueRules, &namingRules, &axisRules,
}

// EachRule calls visit with each rule's reason and whether it may warn, in order, while
// that rule is taken out of its list.
func EachRule(visit func(reason string, guess bool)) {
	for _, list := range lists {
		rules := *list
		for i, r := range rules {
			*list = slices.Delete(slices.Clone(rules), i, i+1)
			visit(r.reason, r.doubt != nil)
		}
		*list = rules
	}
}
