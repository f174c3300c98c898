# A Rails application with Devise, driven through its own sign-in page. With a PEPPER it is also lockable.

require "fileutils"
require "json"
require "logger"
require "rails"
require "active_record/railtie"
require "action_controller/railtie"
require "devise"

PEPPER = ENV["PEPPER"]

class Shop < Rails::Application
  config.root = Dir.pwd
  config.eager_load = false
  config.logger = Logger.new(nil)
  config.secret_key_base = "k" * 64
  config.hosts.clear
  config.action_dispatch.show_exceptions = false
end

Devise.setup do |config|
  require "devise/orm/active_record"
  config.pepper = PEPPER
  config.stretches = 10
  config.maximum_attempts = 2
  config.unlock_strategy = :time
end

class User < ActiveRecord::Base
  devise :database_authenticatable, :recoverable, :rememberable, *(:lockable if PEPPER)
end

# Devise sets Warden up once, from the routes that are in this file at start.
FileUtils.mkdir_p "config"
File.write "config/routes.rb", <<~ROUTES
  Shop.routes.draw do
    devise_for :users
    root to: "application#account"
  end
ROUTES
Shop.initialize!

class ApplicationController < ActionController::Base
  def account = head(user_signed_in? ? :ok : :unauthorized)
end

module Actions
  module_function

  def migrate
    ActiveRecord::Base.connection.create_table :users do |table|
      table.string :email, :encrypted_password, null: false, default: ""
      table.string :reset_password_token
      table.datetime :reset_password_sent_at, :remember_created_at
      table.timestamps
      next unless PEPPER

      table.integer :failed_attempts, null: false, default: 0
      table.datetime :locked_at
    end
    nil
  end

  def add(email:, password:, **) = User.create!(email:, password:).id.to_s

  # The session's cookie and the "remember me" one, or nil if the page refuses.
  def sign_in(username:, password:)
    browser = ActionDispatch::Integration::Session.new(Shop)
    browser.post "/users/sign_in", params: { user: { email: username, password:, remember_me: "1" } }
    return unless browser.response.redirect?

    browser.response.headers["Set-Cookie"].lines.map { |cookie| cookie[/[^;]*/] }.join("; ")
  end

  def is_signed_in(session:) = Rack::MockRequest.new(Shop).get("/", "HTTP_COOKIE" => session).ok?

  def start_reset(username:) = User.find_by(email: username).send(:set_reset_password_token)

  def is_token_live(token:, **) = User.with_reset_password_token(token).present?
end

$stdout.sync = true
$stdin.set_encoding("UTF-8").each_line do |line|
  request = JSON.parse(line, symbolize_names: true)
  puts Actions.public_send(request.delete(:action), **request).to_json
end
