using System.Runtime.CompilerServices;
using DiffEngine;

namespace CodeRules;

/// <summary>Snapshots live in a Snapshots folder of their project, and a difference opens no diff tool.</summary>
internal static class SnapshotSettings
{
    [ModuleInitializer]
    public static void Initialize()
    {
        DiffRunner.Disabled = true;
        VerifyXunit.Verifier.UseProjectRelativeDirectory("Snapshots");
        VerifyTests.VerifierSettings.RegisterStringComparer(
            "txt", (received, verified, _) => Task.FromResult(new VerifyTests.CompareResult(Residuals.AreAlike(received, verified))));
    }
}
