"""Certificates made for the tests."""

import datetime

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.serialization import pkcs12

PASSPHRASE = "test phrase"


def certificate(name, key, issuer=None, days=(-1, 30)):
    subject = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, name)])
    first, last = (datetime.datetime.now(datetime.UTC) + datetime.timedelta(n) for n in days)
    issuer_name, issuer_key = issuer or (subject, key)
    serial = x509.random_serial_number()
    return (
        x509.CertificateBuilder(issuer_name, subject, key.public_key(), serial, first, last)
        .add_extension(x509.BasicConstraints(ca=not issuer, path_length=None), critical=True)
        .sign(issuer_key, hashes.SHA256())
    )


def write_key(path, name="Test signer"):
    """A self-signed PKCS#12 file."""
    key = ec.generate_private_key(ec.SECP256R1())
    lock = serialization.BestAvailableEncryption(PASSPHRASE.encode())
    own = certificate(name, key)
    path.write_bytes(pkcs12.serialize_key_and_certificates(b"test", key, own, None, lock))
