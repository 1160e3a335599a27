//! user_reports.
