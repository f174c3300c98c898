<?php
// A sample company's login: makes a hash, or checks a password against the users table.

$request = json_decode(stream_get_contents(STDIN), flags: JSON_THROW_ON_ERROR);

if ($request->action === 'hash') {
    exit(json_encode(password_hash($request->password, PASSWORD_BCRYPT)));
}

$url = parse_url($request->url);
$database = new PDO("mysql:host=$url[host];port=$url[port];dbname=shop;charset=utf8mb4", $url['user'], $url['pass']);
$query = $database->prepare('select password from users where username = ?');
$query->execute([$request->username]);
echo json_encode(password_verify($request->password, $query->fetchColumn()));
