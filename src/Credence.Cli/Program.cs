using Credence.Cli;

Session session = Session.OfThisProcess();
Rehearsal.StartFor(args);
return (int)App.Run(args, session);
