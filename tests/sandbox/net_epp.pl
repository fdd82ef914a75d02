# Logs in with Net::EPP, creates and updates a domain with coa, and prints what it reads back.
use strict;
use warnings;
use JSON::PP;
use Net::EPP::Simple;

my ($port, $ca_file) = @ARGV;
my $COA = 'urn:ietf:params:xml:ns:coa-1.0';

my $epp = Net::EPP::Simple->new(
    host => 'localhost', port => $port, user => 'ClientX', pass => 'sandbox-x',
    verify => 1, ca_file => $ca_file, load_config => 0, reconnect => 0, timeout => 20,
) or die $Net::EPP::Simple::Error;

sub send_with_attribute {
    my ($frame, $value, @path) = @_;
    my $extension = $frame->createElement('extension');
    $frame->command->insertBefore($extension, $frame->clTRID);
    my $node = $extension;
    $node = $node->addNewChild($COA, "coa:$_") for @path, 'attr';
    $node->addNewChild($COA, 'coa:key')->appendText('KEY1');
    $node->addNewChild($COA, 'coa:value')->appendText($value);
    return $epp->request($frame)->code;
}

sub read_attribute {
    my $frame = Net::EPP::Frame::Command::Info::Domain->new;
    $frame->setDomain('perl.example');
    return $epp->request($frame)->getElementsByTagNameNS($COA, 'value')->shift->textContent;
}

my $create = Net::EPP::Frame::Command::Create::Domain->new;
$create->setDomain('perl.example');
$create->setPeriod(2);
$create->setRegistrant('jd1234');
$create->setAuthInfo('2fooBAR');
my @steps = (send_with_attribute($create, 'first', 'create'), read_attribute());

# Net::EPP puts add, rem and chg in every update, even when they are empty.
my $update = Net::EPP::Frame::Command::Update::Domain->new;
$update->setDomain('perl.example');
push @steps, send_with_attribute($update, 'second', 'update', 'put'), read_attribute();
$epp->update_domain({ name => 'perl.example', add => { status => ['clientHold'] } })
    or die $Net::EPP::Simple::Error;

print encode_json({ steps => \@steps, info => $epp->domain_info('perl.example') });
$epp->logout or die $Net::EPP::Simple::Error;
