window.sitePages = [
["index.html","Overview",""],
["organizations.html","Organizations","Resources"],
["findings.html","Findings","Reference"],
];
