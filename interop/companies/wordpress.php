<?php
// Drives the WordPress in the request's folder through the functions that its own login page calls.

$request = json_decode(stream_get_contents(STDIN), true);
$database = parse_url($request['url']);
define('ABSPATH', "{$request['folder']}/");
define('WP_CONTENT_DIR', getcwd());
define('DB_HOST', "{$database['host']}:{$database['port']}");
define('DB_NAME', substr($database['path'], 1));
define('DB_USER', $database['user']);
define('DB_PASSWORD', $database['pass']);
define('DB_CHARSET', 'utf8mb4');
define('DISABLE_WP_CRON', true);
define('WP_SITEURL', 'http://shop.test');
define('WP_INSTALLING', $request['action'] === 'migrate');
$table_prefix = $request['prefix'];
$_SERVER['HTTP_HOST'] = 'shop.test';
// Set before WordPress loads, so that it treats them as it treats any posted form.
$_POST = ['log' => $request['username'] ?? '', 'pwd' => $request['password'] ?? ''];

require ABSPATH . 'wp-includes/plugin.php';
add_filter('pre_http_request', fn () => new WP_Error('offline'));
add_filter('pre_wp_mail', fn () => true);
require ABSPATH . 'wp-settings.php';

function install(): bool
{
    require ABSPATH . 'wp-admin/includes/upgrade.php';
    return (bool) wp_install('Shop', 'admin', 'admin@example.com', false, '', wp_generate_password());
}

function sign_in(): ?string
{
    $session = null;
    add_action('set_logged_in_cookie', function ($cookie) use (&$session) {
        $session = $cookie;
    });
    return is_wp_error(wp_signon()) ? null : $session;
}

echo json_encode(match ($request['action']) {
    'migrate' => install(),
    'add' => (string) wp_insert_user([
        'user_login' => $_POST['log'],
        'user_pass' => $_POST['pwd'],
        'user_email' => $request['email'],
        'last_name' => $request['name'],
    ]),
    'sign_in' => sign_in(),
    'is_signed_in' => (bool) wp_validate_auth_cookie($request['session'], 'logged_in'),
    'count_sessions' => count(WP_Session_Tokens::get_instance($request['id'])->get_all()),
    'start_reset' => get_password_reset_key(get_user_by('login', $request['username'])),
    'is_token_live' => !is_wp_error(check_password_reset_key($request['token'], $request['username'])),
});
