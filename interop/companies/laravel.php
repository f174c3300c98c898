<?php
// A Laravel application with the stock tables, driven through its own guard, sessions and password broker.

use Illuminate\Database\Schema\Blueprint;
use Illuminate\Support\Facades\{Auth, Facade, Hash, Password, Schema, Session};

require 'Illuminate/autoload.php';

class User extends Illuminate\Foundation\Auth\User
{
    protected $guarded = [];
}

$request = json_decode(stream_get_contents(STDIN), true);
$app = new Illuminate\Foundation\Application(getcwd());
$app->instance('request', Illuminate\Http\Request::create('/'));
$app->instance('config', new Illuminate\Config\Repository([
    'app' => ['key' => str_repeat('k', 32)],
    'database' => ['default' => 'shop', 'connections' => ['shop' => ['url' => $request['url'], 'charset' => 'utf8']]],
    'session' => ['driver' => 'database', 'table' => 'sessions', 'lifetime' => 120, 'cookie' => 'session', 'path' => '/', 'domain' => null, 'secure' => false],
    'auth' => [
        'defaults' => ['guard' => 'web', 'passwords' => 'users'],
        'guards' => ['web' => ['driver' => 'session', 'provider' => 'users']],
        'providers' => ['users' => ['driver' => 'eloquent', 'model' => User::class]],
        'passwords' => ['users' => ['provider' => 'users', 'table' => $request['tokens'], 'expire' => 60]],
    ],
]));
Facade::setFacadeApplication($app);
foreach (['Database\Database', 'Hashing\Hash', 'Cookie\Cookie', 'Session\Session', 'Auth\Auth', 'Auth\Passwords\PasswordReset'] as $name) {
    $app->register("Illuminate\\{$name}ServiceProvider");
}
$app->boot();

function migrate(string $tokens): void
{
    Schema::create('users', function (Blueprint $table) {
        $table->id();
        $table->string('name');
        $table->string('email')->unique();
        $table->string('password');
        $table->rememberToken();
        $table->timestamps();
    });
    Schema::create($tokens, function (Blueprint $table) {
        $table->string('email')->primary();
        $table->string('token');
        $table->timestamp('created_at')->nullable();
    });
    Schema::create('sessions', function (Blueprint $table) {
        $table->string('id')->primary();
        $table->foreignId('user_id')->nullable();
        $table->string('ip_address')->nullable();
        $table->text('user_agent')->nullable();
        $table->longText('payload');
        $table->integer('last_activity');
    });
}

/** The session's id and the "remember me" cookie, either of which keeps a customer signed in. */
function sign_in(string $email, string $password): ?string
{
    Session::start();
    if (!Auth::attempt(['email' => $email, 'password' => $password], remember: true)) return null;
    Session::save();
    return json_encode([Session::getId(), app('cookie')->queued(Auth::getRecallerName())->getValue()]);
}

function is_signed_in(string $id, string $remembered): bool
{
    request()->cookies->set(Auth::getRecallerName(), $remembered);
    Session::setId($id);
    Session::start();
    return Auth::check();
}

$user = fn () => User::firstWhere('email', $request['username']);
echo json_encode(match ($request['action']) {
    'migrate' => migrate($request['tokens']),
    'add' => (string) User::create([
        'name' => $request['name'],
        'email' => $request['email'],
        'password' => Hash::make($request['password']),
    ])->id,
    'sign_in' => sign_in($request['username'], $request['password']),
    'is_signed_in' => is_signed_in(...json_decode($request['session'])),
    'start_reset' => Password::createToken($user()),
    'is_token_live' => Password::tokenExists($user(), $request['token']),
    'algorithm' => Hash::info($user()->password)['algoName'],
    'drop_sessions' => Schema::drop('sessions'),
});
