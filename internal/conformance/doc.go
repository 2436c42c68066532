// Package conformance measures a build of SE Basic IV against its language reference.
//
// The suite is embedded from suite/*.txt, whose format docs/language.md gives.
// Each Case is a small program about one thing, with the result that the
// reference gives. Where the reference's two texts disagree, or describe another
// BASIC, the case records that and is run without being judged.
//
// Suite lists the cases, and Select picks some by keyword. Run runs them on a
// testrun.Bench, and Summarise gathers the results into a row for each keyword.
package conformance
