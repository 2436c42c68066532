package listing

// For the tests on the real ROM, which import packages that import this one.

var Forms = forms
