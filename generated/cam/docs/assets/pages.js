window.sitePages = [
["index.html","Overview",""],
["common.html","Common","Resources"],
["organizations.html","Organizations","Resources"],
["findings.html","Findings","Reference"],
];
