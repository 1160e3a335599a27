//! Which proxy a URL goes through, by the variables that curl and the hub's own tools read.
//!
//! `ureq` would take the first proxy that it finds for every scheme, and only exact names from `NO_PROXY`.

use std::net::IpAddr;

use ureq::Proxy;
use ureq::http::Uri;

use super::{environment, failure};
use crate::Result;

pub fn for_url(url: &Uri) -> Result<Option<Proxy>> {
    let exceptions = setting("no").map_or(String::new(), |(_, list)| list.to_lowercase());
    if exceptions.split([',', ' ']).any(|exception| covers(exception, url)) {
        return Ok(None);
    }
    let Some((name, address)) = url.scheme_str().and_then(setting).or_else(|| setting("all"))
    else {
        return Ok(None);
    };
    // The address may hold a password, so it is not shown.
    Proxy::new(&address).map(Some).map_err(|_| {
        failure(format!("{name} is not the address of a proxy"))
            .remedy("write it as in http://proxy.example:3128, or unset it")
    })
}

/// The name and value of `KIND_proxy`. The lower-case one comes first, and may be empty to mean none.
fn setting(kind: &str) -> Option<(String, String)> {
    let mut name = format!("{kind}_proxy");
    if std::env::var_os(&name).is_none() {
        name = name.to_uppercase();
    }
    let value = environment::variable(&name)?;
    Some((name, value))
}

/// An exception is `*`, a range of addresses, or a host with all beneath it, perhaps with a scheme
/// and a port.
fn covers(exception: &str, url: &Uri) -> bool {
    let bare = |host: &str| host.trim_matches(['[', ']', '*', '.']).to_lowercase();
    let host = bare(url.host().unwrap_or_default());
    if exception == "*" || bare(exception) == host || is_in_range(&host, exception) == Some(true) {
        return true;
    }
    let Ok(exception) = exception.trim_start_matches(['*', '.']).parse::<Uri>() else {
        return false;
    };
    let domain = bare(exception.host().unwrap_or_default());
    let port = url.port_u16().unwrap_or(if url.scheme_str() == Some("https") { 443 } else { 80 });
    (host == domain || host.ends_with(&format!(".{domain}")))
        && exception.port_u16().is_none_or(|given| given == port)
        && exception.scheme().is_none_or(|given| Some(given) == url.scheme())
}

/// `None` unless they are an address, and a range of the same kind such as `10.0.0.0/8`.
fn is_in_range(host: &str, range: &str) -> Option<bool> {
    let (start, length) = range.split_once('/')?;
    let shared_bits = match (host.parse().ok()?, start.parse().ok()?) {
        (IpAddr::V4(host), IpAddr::V4(start)) => (host.to_bits() ^ start.to_bits()).leading_zeros(),
        (IpAddr::V6(host), IpAddr::V6(start)) => (host.to_bits() ^ start.to_bits()).leading_zeros(),
        _ => return None,
    };
    Some(shared_bits >= length.parse().ok()?)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_exception_covers_its_hosts_and_no_others() {
        for (url, covering, others) in [
            (
                "https://Hub.corp.example/a",
                "* corp.example .corp.example *.corp.example hub.corp.example:443 https://corp.example",
                "orp.example other.corp.example corp.example:80 http://corp.example 10.0.0.0/8 . /",
            ),
            ("http://10.1.2.3:81", "10.1.2.3 10.1.2.3:81 10.0.0.0/8", "10.1.2.30 10.0.0.0/16"),
            ("http://[fd00::1]:81", "fd00::1 [fd00::1] [fd00::1]:81 fd00::/8", "::1 fe00::/8"),
        ] {
            let url: Uri = url.parse().unwrap();
            for exception in covering.split(' ') {
                assert!(covers(exception, &url), "{exception}");
            }
            for exception in others.split(' ').chain([""]) {
                assert!(!covers(exception, &url), "{exception}");
            }
        }
    }
}
